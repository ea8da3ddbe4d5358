package org.hypersolve.input.token;

/** The reasons for a refusal that more than one stage can give. */
public final class Reasons {
    public static final String PARTIAL =
            "This is a partial differential equation; only ordinary ones, in one variable, are solved.";
    public static final String NO_UNKNOWN =
            "There is no unknown function with a derivative, such as y'' or diff(y(x), x),"
                    + " and no operator, recurrence or list of numbers.";
    public static final String ORDER_IS_NO_NUMBER = "The order of a derivative must be a whole number.";

    private Reasons() {}
}
