/**
 * The parameter forms. Start at {@code MethodForm}, which declares one operator's fields. {@code ParameterForm} shows them,
 * and checks each edit by planning the job as the operator would.
 */
package org.snapnmf.ui.form;
