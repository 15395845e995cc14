package dev.setpoint.app.rig;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of everything that a tenant can have, each named with markup and quotes that must stay text. */
public final class Furnished {
    public static final String EUI = "A840410000000001";

    /** In JSON. It reads {@link #NAME} once parsed. */
    private static final String NAME_IN_JSON = "<img src=x class=injected>\\u0027;--";

    public static final String NAME = "<img src=x class=injected>';--";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\$(\\w+)");

    private final Client api;
    private final Map<String, String> ids = new HashMap<>(Map.of("device", EUI, "name", NAME_IN_JSON));

    public Furnished(Rig rig, Customer customer) {
        api = customer.api();
        ids.put("tenant", customer.id());
        ids.put("connection", customer.connectionId());
        ids.put("truck", new Haulier(rig, customer).parked(spec -> spec).imei());
        api.send("PATCH", fill("/connections/$connection"), fill("{'name':'$name'}"))
                .json(200);
        customer.register(EUI, fill(",'name':'$name','tags':{'site':'$name'}"));
        add(
                "rollout",
                "/rollouts",
                "{'name':'$name','selector':{'all':true},'settings':{'uplinkInterval':600},'startAt':'2027-01-01T00:00:00Z'}");
        add("token", "/tokens", "{'name':'$name','role':'viewer'}");
        add(
                "profile",
                "/profiles",
                "{'name':'$name','selector':{'model':'LHT65N'},'settings':{'uplinkInterval':900},'comment':'$name'}");
        add(
                "schedule",
                "/schedules",
                "{'name':'$name','selector':{'all':true},'action':'reboot','days':['sun'],'at':'03:00'}");
        add("job", "/jobs", "{'selector':{'all':true},'operation':'tag','tags':{'zone':'$name'}}");
        add("policy", "/alarm-policies", "{'name':'$name','selector':{'all':true},'metric':'temperature','high':30}");
        add(
                "mailing",
                "/report-schedules",
                "{'title':'$name','selector':{'all':true},'frequency':'monthly','recipients':['qa@example.com']}");
        add("destination", "/destinations", "{'name':'$name','kind':'email','recipients':['ana@example.com']}");
        add("route", "/routes", "{'name':'$name','steps':[{'destinations':['$destination']}]}");
        customer.webhook().post("", Events.uplink(EUI, rig.simulation().now(), 1, 2, "CBF60DAC0376010ADD7FFF"));
        ids.put("alarm", api.read("/alarms").at("/items/0/id").asText());
    }

    /** Replaces $device, $profile and the like with their ids. */
    public String fill(String text) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(ids.get(found.group(1)), found.group())));
    }

    private void add(String kind, String path, String body) {
        ids.put(
                kind,
                api.post(path, fill(body))
                        .json(kind.equals("job") ? 202 : 201)
                        .get("id")
                        .asText());
    }
}
