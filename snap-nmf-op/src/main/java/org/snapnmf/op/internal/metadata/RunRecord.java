package org.snapnmf.op.internal.metadata;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.snapnmf.method.internal.Fact;

/** What every operator records of its run, in the element that has its alias. Products of 1.0.0 have no facts. */
public record RunRecord(List<Fact> facts, List<String> notices) {

    private static final String FACTS = "Summary";

    /** The record of that operator's run, or empty if the product has none. */
    public static Optional<RunRecord> read(Product product, String alias) {
        return Elements.read(product, alias, root -> new RunRecord(facts(root), notices(root)));
    }

    public static List<String> notices(MetadataElement root) {
        return Elements.texts(root, "notice");
    }

    private static List<Fact> facts(MetadataElement root) {
        MetadataElement facts = root.getElement(FACTS);
        return facts == null
                ? List.of()
                : Arrays.stream(facts.getElements())
                        .map(fact -> new Fact(
                                fact.getAttributeString("name"),
                                fact.getAttributeString("value", ""),
                                fact.getAttributeString("detail", "")))
                        .toList();
    }

    /** The operator's element, to which a method may add its own parts. */
    public MetadataElement toElement(String alias) {
        MetadataElement root = new MetadataElement(alias);
        MetadataElement summary = Elements.addChild(root, FACTS);
        for (int i = 0; i < facts.size(); i++) {
            MetadataElement fact = Elements.addChild(summary, "fact_" + (i + 1));
            Elements.putText(fact, "name", facts.get(i).name());
            Elements.putText(fact, "value", facts.get(i).value());
            Elements.putText(fact, "detail", facts.get(i).detail());
        }
        Elements.putTexts(root, "notice", notices);
        return root;
    }
}
