/** The programs that the README and the guide quote. */
package org.chr4j.guide;
