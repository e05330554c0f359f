package org.esa.snap.core.datamodel;

public class IndexCoding extends SampleCoding {
    public IndexCoding(String name) {
        super(name);
    }

    public native MetadataAttribute addIndex(String name, int value, String description);
}
