/**
 * Programs written for release 0.1.0, with the results that they gave there. They take for their
 * own the names that a later release is likely to want. <b>Never edit or remove one</b>: if it
 * fails, so does some user's program. Add new files instead.
 */
package org.chr4j.released;
