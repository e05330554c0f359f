package org.snapnmf.cli.patches;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Limits;

/** The text of a file in any of the encodings that spreadsheets save. */
record TextFile(String text, List<String> notices) {

    static final long MAX_BYTES = 1L << 30;

    /** The bytes, the decoder's buffer, the text, and the rows that are made of it. */
    private static final double MEMORY_PER_BYTE = 6;

    private static final int SNIFFED_BYTES = 400;

    /** Uses the given encoding, unless the file marks its own. */
    static TextFile read(Path file, Optional<Charset> given) {
        byte[] bytes = bytesOf(file);
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new InputException(file + " is a workbook or an archive, not text. Save the sheet as CSV.");
        }
        Optional<Charset> known = marked(bytes).or(() -> given).or(() -> unmarkedUtf16(bytes));
        Optional<String> text = decode(bytes, known.orElse(StandardCharsets.UTF_8));
        if (text.isEmpty() && known.isPresent()) {
            throw new InputException(file + " is not valid " + known.get() + " text. It may be cut short. Save it"
                    + " again as UTF-8, or name its `encoding`.");
        }
        String decoded = text.orElseGet(() -> new String(bytes, Charset.forName("windows-1252")));
        if (decoded.indexOf(0) >= 0) {
            throw new InputException(file + " is not a text file. Give a CSV file, a folder of chips or a GeoTIFF.");
        }
        // Joined files have byte-order marks inside, and DOS programs end a file with Ctrl-Z.
        return new TextFile(
                decoded.replace("\ufeff", "").replace("\u001a", ""),
                text.isPresent()
                        ? List.of()
                        : List.of(file + " is not UTF-8, and was read as Windows-1252. No number depends on that; if"
                                + " names come out wrong, name the `encoding`."));
    }

    private static byte[] bytesOf(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + " does not exist, or is not an ordinary file. Check the path.");
        }
        try {
            long size = Files.size(file);
            if (size > MAX_BYTES) {
                throw new InputException(file + " has " + (size >> 20) + " MB, and the limit for a table is "
                        + (MAX_BYTES >> 20) + " MB. Give fewer rows or columns.");
            }
            Limits.requireMemory(MEMORY_PER_BYTE * size, "Reading " + file, "Give fewer rows or columns");
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read (" + e + "). Check its permissions.", e);
        }
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return startsWith(bytes, 0xef, 0xbb, 0xbf) ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** A table is mostly digits, which in UTF-16 leave every other byte zero. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int oddLead = 0;
        for (int i = 0; i < length; i++) {
            oddLead += bytes[i] != 0 ? 0 : i % 2 * 2 - 1;
        }
        if (Math.abs(oddLead) <= length / 4) {
            return Optional.empty();
        }
        return Optional.of(oddLead > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xff) != start[i]) {
                return false;
            }
        }
        return true;
    }
}
