package org.femadvisor.advisor.journal;

import java.lang.reflect.RecordComponent;
import java.util.Locale;
import org.femadvisor.advisor.fact.Words;
import org.femadvisor.advisor.inference.Derivation;
import org.femadvisor.fem.analysis.Event;
import org.femadvisor.fem.analysis.Gauges;
import org.femadvisor.format.Json;

/** Writes records as JSON fields, for the journal and for the reports that quote it. */
public final class RecordJson {
    private RecordJson() {}

    public static void reason(Json json, Reason reason) {
        json.put("choice", reason.choice())
                .put("value", reason.value())
                .put("by", reason.by())
                .put("rule", reason.rule())
                .put("reason", reason.reason())
                .strings("rejected", reason.rejected());
    }

    /** A record's components under their own names. Numbers keep all their digits, so that a replay can use them. */
    public static void components(Json json, Record record) {
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            if (component.getType() == Gauges.class) {
                Gauges gauges = record instanceof Event.Standing standing
                        ? standing.gauges()
                        : ((Event.Converged) record).gauges();
                if (!gauges.equals(Gauges.NONE)) {
                    components(json, gauges);
                }
                continue;
            }
            String name = component.getName();
            String value = Derivation.value(record, component);
            switch (component.getType().getName()) {
                case "double" -> json.put(name, Double.parseDouble(value));
                case "int" -> json.put(name, Integer.parseInt(value));
                case "boolean" -> json.put(name, Boolean.parseBoolean(value));
                default ->
                    json.put(
                            name,
                            component.getType().isEnum()
                                    ? value.toLowerCase(Locale.ROOT).replace('_', '-')
                                    : Words.inUnits(value, null));
            }
        }
    }
}
