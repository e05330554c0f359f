package org.snapnmf.cli.internal;

/**
 * A picocli command that has the methods' commands below it, and takes over once their flags are checked. It is started
 * by {@link org.snapnmf.cli.Main#run(MethodRunner, java.io.PrintWriter, java.io.PrintWriter, String...)}, and fails by
 * throwing, as they do.
 */
public interface MethodRunner {

    void run(MethodCall<?> call);
}
