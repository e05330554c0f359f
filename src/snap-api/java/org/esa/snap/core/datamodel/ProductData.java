package org.esa.snap.core.datamodel;

public abstract class ProductData {
    public static final int TYPE_UINT8 = 20;
    public static final int TYPE_FLOAT32 = 30;

    public static native ProductData createInstance(float[] elems);

    public static native ProductData createInstance(double[] elems);

    public abstract int getNumElems();

    public native String getElemString();

    public abstract double getElemDoubleAt(int index);

    public abstract void setElemIntAt(int index, int value);
}
