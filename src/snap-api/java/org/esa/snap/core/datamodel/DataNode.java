package org.esa.snap.core.datamodel;

public abstract class DataNode extends ProductNode {
    public native ProductData getData();

    public native String getUnit();

    public native void setUnit(String unit);

    public native int getDataType();
}
