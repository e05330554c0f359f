package org.snapnmf.method.internal;

/** A headline figure, such as "Looks", "4.4", "of speckle and misfit". The detail may be empty. */
public record Fact(String name, String value, String detail) {

    /** The figure for an iterative fit. */
    public static Fact convergence(int iterations, boolean converged) {
        String count = iterations + (iterations == 1 ? " iteration" : " iterations");
        return new Fact("Fit", converged ? "converged" : "not converged", (converged ? "in " : "stopped at ") + count);
    }
}
