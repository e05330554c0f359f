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

/** Decides the scale of each band: as the user says, else by unit, then name, then values. */
final class ScaleDetector {

    /** The reason is empty where the user gave the scale, or the band is empty. */
    private record Verdict(InputScale scale, String reason) {

        String text() {
            return (scale == InputScale.DB ? "dB" : scale.id()) + ", " + reason;
        }
    }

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
            return new Verdict(name, "by the name");
        }
        return surveys.get(band).sign() == Sign.DECIBELS ? new Verdict(InputScale.DB, "by the values") : null;
    }

    /** The open bands vote as one, so that a constant or nearly empty band is taken as its neighbours are. */
    private void settleOpenBands() {
        List<InputScale> votes = new ArrayList<>();
        for (int i = 0; i < bands.size(); i++) {
            if (verdicts.get(i) == null && surveys.get(i).sign() == Sign.POSITIVE) {
                votes.add(guess(i));
            }
        }
        Verdict positive = new Verdict(commonest(votes), "by the values. If that is wrong, set `inputScale`");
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
        boolean radar = !allowLinear || BandKind.of(bands.get(band)) == BandKind.BACKSCATTER;
        if (!radar && !values.isSpeckled()) {
            return InputScale.LINEAR;
        }
        return values.isDigitalNumbers() ? InputScale.AMPLITUDE : InputScale.INTENSITY;
    }

    private static InputScale commonest(List<InputScale> votes) {
        InputScale best = InputScale.INTENSITY;
        for (InputScale scale : InputScale.values()) {
            best = Collections.frequency(votes, scale) > Collections.frequency(votes, best) ? scale : best;
        }
        return best;
    }

    private void requirePlausible(int band) {
        Verdict verdict = verdicts.get(band);
        Sign sign = surveys.get(band).sign();
        boolean signed = sign == Sign.SIGNED || sign == Sign.DECIBELS;
        boolean mayBeSigned = verdict.scale() == InputScale.DB
                || verdict.scale() == InputScale.LINEAR && verdict.reason().isEmpty();
        if (signed && !mayBeSigned) {
            String start = "Band " + bands.get(band).name() + " has many negative values";
            throw new InputException(
                    sign == Sign.DECIBELS
                            ? start + ", like dB, but is said to be "
                                    + verdict.scale().id() + ". Set `inputScale` to db."
                            : start + " and does not look like dB. Leave it out with `sourceBandNames`, or set"
                                    + " `inputScale` to db if it is in dB (hundredths of a dB need their scale factor in the file)"
                                    + (allowLinear ? ", or to linear to take the values as they are." : "."));
        }
    }
}
