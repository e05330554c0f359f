package org.esa.snap.core.datamodel;

public class Band extends RasterDataNode {
    public native SampleCoding getSampleCoding();

    public native void setSampleCoding(SampleCoding sampleCoding);
}
