package org.esa.snap.core.gpf.ui;

import java.util.Map;

@SuppressWarnings("checkstyle:RegexpSinglelineJava")
public interface ParameterUpdater {
    void handleParameterSaveRequest(Map<String, Object> parameterMap);

    void handleParameterLoadRequest(Map<String, Object> parameterMap);
}
