package org.esa.snap.core.datamodel;

public class MetadataElement extends ProductNode {
    public MetadataElement(String name) {}

    public native void addElement(MetadataElement element);

    public native boolean removeElement(MetadataElement element);

    public native MetadataElement getElement(String name);

    public native MetadataElement[] getElements();

    public native void addAttribute(MetadataAttribute attribute);

    public native MetadataAttribute getAttribute(String name);

    public native MetadataAttribute[] getAttributes();

    public native int getAttributeInt(String name);

    public native void setAttributeInt(String name, int value);

    public native double getAttributeDouble(String name);

    public native void setAttributeDouble(String name, double value);

    public native String getAttributeString(String name);

    public native void setAttributeString(String name, String value);

    public native String getAttributeString(String name, String defaultValue);

    public native int getAttributeInt(String name, int defaultValue);

    public native ProductData.UTC getAttributeUTC(String name, ProductData.UTC defaultValue);

    public native boolean removeAttribute(MetadataAttribute attribute);

    public native MetadataElement createDeepClone();
}
