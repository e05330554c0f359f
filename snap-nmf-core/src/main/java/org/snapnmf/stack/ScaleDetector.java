package org.snapnmf.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snapnmf.raster.BandInfo;
import org.snapnmf.run.InputException;
import org.snapnmf.run.Wording;
import org.snapnmf.stack.ValueSurvey.Sign;

/**
 * Decides the scale of each band: as the user says, else by unit, then name, then values. Where the values contradict
 * a name they win, with a notice. Where they contradict a unit or the user, the band is refused.
 */
final class ScaleDetector {

    /** The reason is empty where the user gave the scale, or the band is empty. */
    private record Verdict(InputScale scale, String reason) {

        String text() {
            return word(scale) + ", " + reason;
        }
    }

    private static final String IF_WRONG = ". If that is wrong, set `inputScale`";

    private final List<BandInfo> bands;
    private final List<ValueSurvey> surveys;
    private final boolean allowLinear;
    private final List<Verdict> verdicts = new ArrayList<>();

    ScaleDetector(List<BandInfo> bands, List<ValueSurvey> surveys, InputScale requested, boolean allowLinear) {
        this.bands = bands;
        this.surveys = surveys;
        this.allowLinear = allowLinear;
        for (int i = 0; i < bands.size(); i++) {
            verdicts.add(requested == InputScale.AUTO ? detect(i) : new Verdict(requested, ""));
        }
        settleOpenBands();
        for (int i = 0; i < bands.size(); i++) {
            requirePlausible(i);
        }
    }

    List<InputScale> scales() {
        return verdicts.stream().map(Verdict::scale).toList();
    }

    /** One line for each scale that was detected and each way of detecting it. */
    List<String> notices() {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (int i = 0; i < bands.size(); i++) {
            if (!verdicts.get(i).reason().isEmpty()) {
                groups.computeIfAbsent(verdicts.get(i).text(), text -> new ArrayList<>())
                        .add(bands.get(i).name());
            }
        }
        List<String> notices = new ArrayList<>();
        groups.forEach((text, names) -> notices.add(
                "Input scale" + (groups.size() == 1 ? "" : " of " + Wording.list(names)) + ": " + text + "."));
        List<String> denoised = new ArrayList<>();
        for (int i = 0; i < bands.size(); i++) {
            if (verdicts.get(i).scale() == InputScale.INTENSITY
                    && surveys.get(i).negativeShare() > 0.1) {
                denoised.add(bands.get(i).name());
            }
        }
        if (!denoised.isEmpty()) {
            notices.add(
                    "Many values lie just below zero, as where thermal noise was subtracted: " + Wording.list(denoised)
                            + ". No intensity is negative, so the darkest areas may come out too bright.");
        }
        return notices;
    }

    /** Null for a band whose own evidence does not decide. */
    private Verdict detect(int band) {
        InputScale unit = BandKind.scaleOfUnit(bands.get(band));
        InputScale name = BandName.parse(bands.get(band).name()).scale();
        // Some conversions to dB rename a band and leave its unit as it was.
        boolean staleUnit = name == InputScale.DB
                && unit != InputScale.DB
                && !surveys.get(band).isCalibratedIntensity();
        if (unit != InputScale.AUTO && !staleUnit) {
            return new Verdict(unit, "by the unit");
        }
        if (name != InputScale.AUTO) {
            return byName(band, name);
        }
        ValueSurvey values = surveys.get(band);
        if (values.sign() == Sign.SIGNED && isRadar(band) && values.looksDenoised()) {
            return new Verdict(InputScale.INTENSITY, "by the values" + IF_WRONG);
        }
        return values.sign() == Sign.DECIBELS ? new Verdict(InputScale.DB, "by the values") : null;
    }

    private Verdict byName(int band, InputScale name) {
        ValueSurvey values = surveys.get(band);
        String against = "by the values, although the name says " + word(name) + IF_WRONG;
        if (name == InputScale.DB && isDisplayStretch(band)) {
            throw new InputException("Band " + bands.get(band).name() + " is named as dB, but its values run "
                    + values.range() + ". The Copernicus Browser's decibel layers are stretched for display. Download"
                    + " the raw or linear layer, or set `inputScale` if the values are backscatter.");
        }
        if (name == InputScale.DB && values.isTelling() && values.isCalibratedIntensity()) {
            return new Verdict(InputScale.INTENSITY, against);
        }
        if (name != InputScale.DB && values.sign() == Sign.DECIBELS) {
            return new Verdict(InputScale.DB, against);
        }
        boolean likeAmplitude = name == InputScale.INTENSITY && values.isTelling() && values.isDigitalNumbers();
        return new Verdict(
                name,
                "by the name" + (likeAmplitude ? ", although whole numbers are mostly amplitude" + IF_WRONG : ""));
    }

    private boolean isDisplayStretch(int band) {
        List<String> words = BandName.parse(bands.get(band).name()).words();
        return Collections.indexOfSubList(words, List.of("decibel", "gamma0")) >= 0
                && surveys.get(band).isTelling()
                && surveys.get(band).sign() == Sign.POSITIVE;
    }

    private static String word(InputScale scale) {
        return scale == InputScale.DB ? "dB" : scale.id();
    }

    /** The open bands vote as one, so that a constant or nearly empty band is taken as its neighbours are. */
    private void settleOpenBands() {
        List<InputScale> votes = new ArrayList<>();
        for (int i = 0; i < bands.size(); i++) {
            if (verdicts.get(i) == null && surveys.get(i).sign() == Sign.POSITIVE) {
                votes.add(guess(i));
            }
        }
        Verdict positive = new Verdict(commonest(votes), "by the values" + IF_WRONG);
        for (int i = 0; i < bands.size(); i++) {
            if (verdicts.get(i) == null && surveys.get(i).sign() != Sign.EMPTY) {
                verdicts.set(i, positive);
            }
        }
        List<InputScale> settled =
                verdicts.stream().filter(v -> v != null).map(Verdict::scale).toList();
        Verdict usual = new Verdict(commonest(settled), "");
        verdicts.replaceAll(verdict -> verdict == null ? usual : verdict);
    }

    /** Positive values alone cannot prove amplitude or intensity; sensors deliver amplitude as whole numbers. */
    private InputScale guess(int band) {
        ValueSurvey values = surveys.get(band);
        if (!isRadar(band) && !values.isSpeckled()) {
            return InputScale.LINEAR;
        }
        return values.isDigitalNumbers() ? InputScale.AMPLITUDE : InputScale.INTENSITY;
    }

    private boolean isRadar(int band) {
        return !allowLinear || BandKind.of(bands.get(band)) == BandKind.BACKSCATTER;
    }

    private static InputScale commonest(List<InputScale> votes) {
        InputScale best = InputScale.INTENSITY;
        for (InputScale scale : InputScale.values()) {
            best = Collections.frequency(votes, scale) > Collections.frequency(votes, best) ? scale : best;
        }
        return best;
    }

    private static void requireDecibels(String name, ValueSurvey values) {
        String start = "Band " + name + " cannot be in dB: its values run " + values.range();
        if (values.exceedsDecibels()) {
            throw new InputException(
                    start + ". If they are tenths or hundredths of a dB, give the file its scale factor"
                            + " (gdal_translate -a_scale 0.1, or Band Maths in SNAP). If not, set `inputScale` to"
                            + " amplitude or intensity.");
        }
        if (values.isTelling() && values.isCalibratedIntensity()) {
            throw new InputException(
                    start + ", and most lie between 0 and 1. Set `inputScale` to intensity or amplitude.");
        }
    }

    private void requirePlausible(int band) {
        Verdict verdict = verdicts.get(band);
        ValueSurvey values = surveys.get(band);
        if (verdict.scale() == InputScale.DB) {
            requireDecibels(bands.get(band).name(), values);
            return;
        }
        Sign sign = values.sign();
        boolean signed = sign == Sign.SIGNED || sign == Sign.DECIBELS;
        boolean guessed = verdict.reason().startsWith("by the values");
        boolean mayBeSigned =
                verdict.scale() == InputScale.LINEAR && verdict.reason().isEmpty()
                        || verdict.scale() == InputScale.INTENSITY
                                && (guessed ? values.looksDenoised() : values.mayBeDenoised());
        if (signed && !mayBeSigned) {
            String start = "Band " + bands.get(band).name() + " has many negative values";
            throw new InputException(
                    sign == Sign.DECIBELS
                            ? start + ", like dB, but is said to be "
                                    + verdict.scale().id() + ". Set `inputScale` to db."
                            : start + " and does not look like dB. Leave it out with `sourceBandNames`, or set"
                                    + " `inputScale` to db if it is in dB (tenths or hundredths of a dB need"
                                    + " their scale factor in the file)"
                                    + (allowLinear ? ", or to linear to take the values as they are." : "."));
        }
    }
}
