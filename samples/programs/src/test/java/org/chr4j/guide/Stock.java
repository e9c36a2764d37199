package org.chr4j.guide;

import org.chr4j.annotations.RuleFile;

@RuleFile("stock.chr")
public class Stock {}
