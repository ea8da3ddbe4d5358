package org.hypersolve;

import java.util.List;
import java.util.Optional;
import org.hypersolve.formula.Expr;
import org.hypersolve.method.Outcome;
import org.hypersolve.method.Text;

/** The checked parts of a {@link Solved} result. */
record Answer(Outcome.Found basis, Optional<Expr> inhomogeneous, Optional<Expr> particular, List<Text> remarks) {}
