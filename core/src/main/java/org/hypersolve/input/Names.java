package org.hypersolve.input;

import java.util.List;

/**
 * The names in a problem. Each matches [A-Za-z][A-Za-z0-9_]*, so that it is safe in every output.
 *
 * @param symbols the names that could be taken as the variable
 */
public record Names(String function, String variable, List<String> parameters, List<String> symbols) {}
