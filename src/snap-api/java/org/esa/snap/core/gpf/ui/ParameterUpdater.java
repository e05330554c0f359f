package org.esa.snap.core.gpf.ui;

import java.util.Map;

public interface ParameterUpdater {
    void handleParameterSaveRequest(Map<String, Object> parameterMap);

    void handleParameterLoadRequest(Map<String, Object> parameterMap);
}
