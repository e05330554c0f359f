package org.snapnmf.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.method.internal.Result;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;

/**
 * One call of a method's command. No file has been touched yet.
 *
 * @param <R> the method's result
 */
public interface MethodCall<R extends Result> {

    /** The command's name. */
    String command();

    /** The inputs as they were typed, so that a URL is still one. */
    List<String> inputs();

    /** The value of one of the command's own flags as it was typed, if it was. */
    Optional<String> typed(String flag);

    /** The value in force of each flag, the runner's too, by the flag's long name. It is empty if there is none. */
    Map<String, String> flags();

    Workers workers();

    /** The progress bar. */
    Monitor monitor();

    void notices(List<String> notices);

    /** Prints one line of the summary. */
    void field(String label, String value);

    /** Opens the given files in place of those that the call names. The caller closes the result. */
    MethodScene<R> open(List<StoredFile> inputs, Optional<StoredFile> roiMask);
}
