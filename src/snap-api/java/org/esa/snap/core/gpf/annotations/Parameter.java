package org.esa.snap.core.gpf.annotations;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
public @interface Parameter {
    String defaultValue() default "";

    String label() default "";

    String unit() default "";

    String description() default "";

    String alias() default "";
}
