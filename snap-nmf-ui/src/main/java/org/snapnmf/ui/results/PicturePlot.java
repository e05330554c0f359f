package org.snapnmf.ui.results;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;

/** A picture in the place of a chart, with square pixels. */
@SuppressWarnings("serial")
final class PicturePlot extends Plot {

    private final BufferedImage picture;
    private final LegendItemCollection legend;

    PicturePlot(BufferedImage picture, LegendItemCollection legend) {
        this.picture = picture;
        this.legend = legend;
    }

    @Override
    public String getPlotType() {
        return "Picture";
    }

    @Override
    public LegendItemCollection getLegendItems() {
        return legend;
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
        double scale = Math.min(area.getWidth() / picture.getWidth(), area.getHeight() / picture.getHeight());
        AffineTransform place = AffineTransform.getTranslateInstance(area.getCenterX(), area.getCenterY());
        place.scale(scale, scale);
        place.translate(-picture.getWidth() / 2.0, -picture.getHeight() / 2.0);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(picture, place, null);
    }
}
