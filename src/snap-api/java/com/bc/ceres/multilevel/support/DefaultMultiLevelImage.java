package com.bc.ceres.multilevel.support;

import com.bc.ceres.multilevel.MultiLevelImage;
import com.bc.ceres.multilevel.MultiLevelSource;

public abstract class DefaultMultiLevelImage extends MultiLevelImage {
    public final native MultiLevelSource getSource();
}
