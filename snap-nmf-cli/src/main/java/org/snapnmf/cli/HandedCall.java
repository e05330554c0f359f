package org.snapnmf.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.snapnmf.cli.geotiff.GeoTiffRaster;
import org.snapnmf.cli.geotiff.GeoTiffWriter;
import org.snapnmf.cli.geotiff.internal.StoredFile;
import org.snapnmf.cli.internal.MethodCall;
import org.snapnmf.cli.internal.MethodScene;
import org.snapnmf.method.internal.Job;
import org.snapnmf.method.internal.Result;
import org.snapnmf.raster.Raster;
import org.snapnmf.report.Report;
import org.snapnmf.run.Monitor;
import org.snapnmf.run.Workers;
import org.snapnmf.stack.Roi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A method's command, as it is handed to a {@link org.snapnmf.cli.internal.MethodRunner}. */
record HandedCall<R extends Result>(MethodCommand<R> method, CommandSpec spec, Console console, Workers workers)
        implements MethodCall<R> {

    @Override
    public String command() {
        return spec.name();
    }

    @Override
    public List<String> inputs() {
        return spec.positionalParameters().get(0).originalStringValues();
    }

    @Override
    public Optional<String> typed(String flag) {
        return spec.findOption(flag).originalStringValues().stream().reduce((earlier, later) -> later);
    }

    @Override
    public Map<String, String> flags() {
        Map<String, String> flags = new TreeMap<>();
        for (OptionSpec option : spec.options()) {
            Object value = option.getValue();
            flags.put(option.longestName(), value == null ? "" : value.toString());
        }
        return flags;
    }

    @Override
    public Monitor monitor() {
        return console;
    }

    @Override
    public void notices(List<String> notices) {
        console.notices(notices);
    }

    @Override
    public void field(String label, String value) {
        console.field(label, value);
    }

    @Override
    public MethodScene<R> open(List<StoredFile> inputs, Optional<StoredFile> roiMask) {
        return new Opened<>(method, method.input.open(inputs, roiMask, console), workers);
    }

    private record Opened<R extends Result>(MethodCommand<R> method, Scene scene, Workers workers)
            implements MethodScene<R> {

        @Override
        public GeoTiffRaster raster() {
            return scene.raster();
        }

        @Override
        public Roi roi() {
            return scene.roi();
        }

        @Override
        public List<StoredFile> roiFiles() {
            return scene.mask().map(GeoTiffRaster::files).orElse(List.of());
        }

        @Override
        public Job<R> plan(Optional<Path> saveModelFile, Optional<Path> modelFile) {
            return method.planner(method.common().withModelFiles(saveModelFile.orElse(null), modelFile.orElse(null)))
                    .apply(scene.raster());
        }

        @Override
        public GeoTiffWriter writer(Job<R> job) {
            return method.writer(scene, job);
        }

        @Override
        public Raster written(R result) {
            return method.written(result);
        }

        @Override
        public void report(Path file, R result) {
            Report.write(file, scene.name(), List.of(result), workers, scene.console());
        }

        @Override
        public void summarise(R result) {
            method.summarise(result, scene.console());
        }

        @Override
        public void close() {
            scene.close();
        }
    }
}
