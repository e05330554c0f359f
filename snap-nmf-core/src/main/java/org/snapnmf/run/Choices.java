package org.snapnmf.run;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Settings that are one word out of a few. The word is the constant's name in lower case.
 *
 * <p>Internal: public only because other packages of SNAP-NMF use it.
 */
public final class Choices {

    private Choices() {}

    public static String id(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    /** Finds the choice in any case, or refuses the word and lists the choices. */
    public static <E extends Enum<E>> E parse(String parameter, String word, E[] choices) {
        for (E choice : choices) {
            if (word != null && id(choice).equalsIgnoreCase(word.strip())) {
                return choice;
            }
        }
        throw new InputException("`" + parameter + "` is \"" + word + "\". Give one of "
                + Arrays.stream(choices).map(Choices::id).collect(Collectors.joining(", ")) + ".");
    }
}
