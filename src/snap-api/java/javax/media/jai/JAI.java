package javax.media.jai;

import javax.media.jai.util.ImagingListener;

public final class JAI {
    public static native JAI getDefaultInstance();

    public native TileScheduler getTileScheduler();

    public native TileCache getTileCache();

    public native ImagingListener getImagingListener();

    public native void setImagingListener(ImagingListener listener);
}
