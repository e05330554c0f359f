package org.snapnmf.cli.geotiff;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import java.util.Arrays;
import java.util.Optional;

/** The tags of one image, with types. A tag of the wrong type, or one that lies past the file's end, is refused. */
final class Ifd {

    private final TiffFile file;
    private final Directory directory;

    Ifd(TiffFile file, Directory directory) {
        this.file = file;
        this.directory = directory;
    }

    boolean has(int tag) {
        return directory.getEntryById(tag) != null;
    }

    /** The first value of a tag of whole numbers. */
    long integer(int tag, long absent) {
        long[] values = integers(tag);
        return values.length == 0 ? absent : values[0];
    }

    /** Empty where the tag is absent. */
    long[] integers(int tag) {
        Object value = value(tag).orElse(new long[0]);
        if (value instanceof long[] longs) {
            return longs;
        }
        if (value instanceof int[] ints) {
            long[] longs = new long[ints.length];
            for (int i = 0; i < ints.length; i++) {
                longs[i] = ints[i];
            }
            return longs;
        }
        if (value instanceof Number number) {
            return new long[] {number.longValue()};
        }
        throw unreadable(tag);
    }

    /** Empty where the tag is absent. */
    double[] doubles(int tag) {
        Object value = value(tag).orElse(new double[0]);
        if (value instanceof double[] doubles) {
            return doubles;
        }
        if (value instanceof float[] floats) {
            double[] doubles = new double[floats.length];
            Arrays.setAll(doubles, i -> floats[i]);
            return doubles;
        }
        if (value instanceof Number number) {
            return new double[] {number.doubleValue()};
        }
        return Arrays.stream(integers(tag)).asDoubleStream().toArray();
    }

    /** Empty where the tag is absent. A byte that is not UTF-8 becomes a question mark, which keeps all offsets. */
    String text(int tag) {
        Object value = value(tag).orElse("");
        if (value instanceof String[] parts) {
            value = String.join("|", parts);
        }
        if (value instanceof String text) {
            return text.replace('\uFFFD', '?');
        }
        throw unreadable(tag);
    }

    /** Whether the tag holds text. Private tags mean different things to different programs. */
    boolean hasText(int tag) {
        return value(tag).orElse(null) instanceof String;
    }

    private Optional<Object> value(int tag) {
        Entry entry = directory.getEntryById(tag);
        if (entry != null && entry.getValue() instanceof Exception) {
            throw file.damaged("tag " + tag + " lies past its end");
        }
        return entry == null ? Optional.empty() : Optional.ofNullable(entry.getValue());
    }

    private RuntimeException unreadable(int tag) {
        return file.damaged("tag " + tag + " has the wrong type");
    }
}
