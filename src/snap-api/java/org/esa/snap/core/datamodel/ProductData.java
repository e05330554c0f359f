package org.esa.snap.core.datamodel;

import java.util.Date;

public abstract class ProductData {
    public static final int TYPE_INT32 = 12;
    public static final int TYPE_UINT8 = 20;
    public static final int TYPE_UINT16 = 21;
    public static final int TYPE_FLOAT32 = 30;

    public static native ProductData createInstance(float[] elems);

    public static native ProductData createInstance(double[] elems);

    public abstract int getNumElems();

    public native String getElemString();

    public abstract double getElemDoubleAt(int index);

    public abstract void setElemIntAt(int index, int value);

    public static native ProductData createInstance(int type, int numElems);

    public static native boolean isIntType(int type);

    public native boolean isInt();

    public abstract Object getElems();

    public static class UTC {
        public native Date getAsDate();
    }
}
