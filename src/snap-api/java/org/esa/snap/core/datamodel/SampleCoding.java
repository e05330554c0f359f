package org.esa.snap.core.datamodel;

public class SampleCoding extends MetadataElement {
    public SampleCoding(String name) {
        super(name);
    }
}
