package org.snapnmf.simulation;

/** The ground of the {@link DemoScene}: what covers each pixel, and what it scatters back through the year. */
final class Landscape {

    static final int MONTHS = 12;

    private static final double FIELD_WIDTH = 74;
    private static final double FIELD_LENGTH = 52;
    private static final int STREET_SPACING = 11;

    private final KeyedRandom relief;
    private final KeyedRandom fields;
    private final KeyedRandom texture;

    /** The seed decides the texture of forest and town. The map is always the same. */
    Landscape(long seed) {
        relief = new KeyedRandom(3, "relief");
        fields = new KeyedRandom(3, "fields");
        texture = new KeyedRandom(seed, "texture");
    }

    Cover cover(int x, int y) {
        double elevation = elevation(x, y);
        if (elevation < 1) {
            return elevation < 0 ? Cover.WATER : Cover.SHORE;
        }
        if (Math.hypot((x - 345) / 88.0, (y - 300) / 66.0) + 0.3 * undulation(x, y, 30, 1) < 1) {
            return Cover.TOWN;
        }
        if (Math.hypot((x - 560) / 175.0, (y - 60) / 160.0) + 0.25 * undulation(x, y, 45, 2) < 1) {
            return Cover.FOREST;
        }
        return fieldDraw(x, y, 1) < 0.5 ? Cover.WINTER_CROP : Cover.SUMMER_CROP;
    }

    /** The mean intensity of one pixel in each month. */
    double[] backscatter(int x, int y) {
        Cover cover = cover(x, y);
        double gain = switch (cover) {
            case WATER, SHORE -> undulation(x, y, 70, 3);
            case WINTER_CROP, SUMMER_CROP -> 1.4 * (fieldDraw(x, y, 2) - 0.5);
            case FOREST -> 1.2 * undulation(x, y, 4, 4);
            case TOWN -> buildingGain(x, y);
        };
        double elevation = elevation(x, y);
        double[] intensities = new double[MONTHS];
        for (int month = 0; month < MONTHS; month++) {
            intensities[month] = StrictMath.pow(10, (gain + decibels(cover, elevation, month)) / 10);
        }
        return intensities;
    }

    private static double decibels(Cover cover, double elevation, int month) {
        double water = -21;
        return switch (cover) {
            case WATER -> water;
            case SHORE -> elevation < waterLevel(month) ? water : -12;
            case WINTER_CROP -> -16 + 8 * season(month, 3);
            case SUMMER_CROP -> -16 + 8 * season(month, 7);
            case FOREST -> -8.5;
            case TOWN -> -2;
        };
    }

    /** Low from October to January, and high from spring to late summer. */
    private static double waterLevel(int month) {
        return 1.15 - 1.3 * season(month, 10.7);
    }

    /** 1 in the peak month and near 0 four months away from it. */
    private static double season(int month, double peak) {
        double away = Math.IEEEremainder(month - peak, MONTHS);
        return StrictMath.exp(-away * away / 6);
    }

    /** 0 at the lowest waterline and 1 at the highest. */
    private double elevation(int x, int y) {
        double fromBay = Math.hypot((x - 20) / 1.05, (y - 330) / 1.35);
        return (fromBay - 160 + 42 * undulation(x, y, 85, 0) + 9 * undulation(x, y, 22, 0)) / 46;
    }

    /** A number between 0 and 1 that all pixels of a field share. */
    private double fieldDraw(int x, int y, int layer) {
        int row = (int) Math.floor((0.94 * y - 0.34 * x) / FIELD_LENGTH);
        double along =
                (0.94 * x + 0.34 * y) / FIELD_WIDTH + fields.at(0, row, 0).nextDouble();
        return fields.at((int) Math.floor(along), row, layer).nextDouble();
    }

    /** Dark streets between buildings, a few of which are very bright. */
    private double buildingGain(int x, int y) {
        if (x % STREET_SPACING == 0 || y % STREET_SPACING == 0) {
            return -6;
        }
        double uniform = texture.at(x / 2, y / 2, 0).nextDouble();
        return -2 + 3 * uniform + 9 * StrictMath.pow(uniform, 12);
    }

    /** A smooth surface between -1 and 1, with hills about {@code size} pixels apart. */
    private double undulation(int x, int y, int size, int layer) {
        double across = ease(x % size / (double) size);
        double down = ease(y % size / (double) size);
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int right = corner % 2;
            int below = corner / 2;
            double share = (right == 1 ? across : 1 - across) * (below == 1 ? down : 1 - down);
            sum += share * relief.at(x / size + right, y / size + below, layer).nextDouble(-1, 1);
        }
        return sum;
    }

    private static double ease(double t) {
        return t * t * (3 - 2 * t);
    }
}
