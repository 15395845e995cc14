package dev.setpoint.app.access;

import dev.setpoint.app.rig.Furnished;
import java.util.List;

/**
 * A call that works for a {@link Furnished} tenant, and the least role that it takes. {@code RouteWalkTest} fails until a new route is here.
 *
 * @param role {@code any} for whoever has a token, and {@code platform} for platform admins
 * @param path below the tenant, or below the API's root if it starts with two slashes
 */
record KnownRoute(String role, String method, String path, String body) {
    /** In an order in which each finds what it needs. */
    static final List<KnownRoute> ALL = """
            any      GET    //tenants
            any      GET    //models
            any      GET    //installation
            any      POST   //decode {'model':'LHT65N','port':2,'payload':'CBF60B0D0376010ADD7FFF'}
            viewer   GET    /
            viewer   GET    /overview
            viewer   GET    /preferences
            viewer   GET    /connections
            viewer   GET    /connections/$connection
            viewer   GET    /devices
            viewer   GET    /devices/$device
            viewer   GET    /devices/$device/readings
            viewer   GET    /devices/$device/frames
            viewer   GET    /devices/$device/commands
            viewer   GET    /devices/$device/completeness
            viewer   GET    /devices/$device/chart
            viewer   GET    /devices/$device/hours
            viewer   GET    /devices/$truck/password
            viewer   GET    /devices/export
            viewer   GET    /devices/$device/readings/export
            viewer   GET    /readings/export
            viewer   GET    /settings/export
            viewer   GET    /drift/export
            viewer   GET    /alarms/export
            viewer   GET    /discovered
            viewer   GET    /device-filters
            viewer   GET    /drift
            viewer   GET    /firmware
            viewer   GET    /rollouts
            viewer   GET    /rollouts/$rollout
            viewer   GET    /rollouts/$rollout/devices
            viewer   GET    /rollouts/$rollout/result
            viewer   GET    /profiles
            viewer   GET    /profiles/export
            viewer   GET    /profiles/$profile
            viewer   GET    /profiles/$profile/revisions
            viewer   GET    /schedules
            viewer   GET    /schedules/$schedule
            viewer   GET    /upcoming
            viewer   GET    /jobs
            viewer   GET    /jobs/$job
            viewer   GET    /jobs/$job/devices
            viewer   GET    /alarms
            viewer   GET    /alarms/$alarm
            viewer   GET    /alarm-policies
            viewer   GET    /alarm-policies/templates
            viewer   GET    /alarm-policies/$policy
            viewer   GET    /alarm-policies/$policy/coverage
            viewer   POST   /alarm-policies {'name':'Try','selector':{'all':true},'metric':'temperature','high':30,'dryRun':true}
            viewer   GET    /destinations
            viewer   GET    /destinations/$destination
            viewer   GET    /routes
            viewer   GET    /routes/$route
            viewer   GET    /deliveries
            viewer   POST   /reports {'selector':{'all':true},'from':'2026-03-01T00:00:00Z','to':'2026-04-01T00:00:00Z'}
            viewer   GET    /report-schedules
            viewer   GET    /report-schedules/$mailing
            operator POST   /destinations/$destination/test
            operator POST   /routes {'name':'Duty','steps':[{'destinations':['$destination']}]}
            operator PUT    /routes/$route {'name':'Duty 2','steps':[{'destinations':['$destination']}]}
            operator DELETE /routes/$route
            operator POST   /report-schedules {'selector':{'all':true},'frequency':'monthly','recipients':['qa@example.com']}
            operator PUT    /report-schedules/$mailing {'selector':{'all':true},'frequency':'weekly','recipients':['qa@example.com']}
            operator DELETE /report-schedules/$mailing
            operator POST   /alarm-policies {'name':'Rooms','selector':{'all':true},'metric':'temperature','high':30}
            operator PATCH  /alarm-policies/$policy {'high':31}
            operator POST   /alarm-policies/$policy/rollout {}
            operator POST   /alarms/$alarm/acknowledge {}
            operator DELETE /alarm-policies/$policy
            operator POST   /schedules/$schedule/approve
            operator POST   /schedules/$schedule/pause
            operator POST   /schedules/$schedule/resume
            operator POST   /schedules {'selector':{'all':true},'action':'reboot','days':['sun'],'at':'03:00'}
            operator DELETE /schedules/$schedule
            operator POST   /rollouts/$rollout/approve
            operator POST   /rollouts/$rollout/pause
            operator POST   /rollouts/$rollout/resume
            operator POST   /rollouts/$rollout/advance
            operator POST   /rollouts/$rollout/retry
            operator POST   /rollouts/$rollout/cancel
            operator POST   /rollouts/$rollout/rollback
            operator POST   /rollouts {'selector':{'all':true},'settings':{'uplinkInterval':600}}
            operator POST   /devices {'id':'A840410000000002','model':'LHT65N','connection':'$connection'}
            operator POST   /devices/import?model=LHT65N&dryRun=true A840410000000004
            operator GET    /devices/import/progress
            operator PATCH  /devices/$device {'name':'Renamed'}
            operator POST   /discovered/adopt {'all':true,'model':'LHT65N'}
            operator POST   /profiles {'name':'Fleet','selector':{'model':'LHT65N'},'settings':{'uplinkInterval':900}}
            operator PATCH  /profiles/$profile {'priority':1}
            operator POST   /profiles/import profiles: []
            operator POST   /profiles/$profile/rollout {}
            operator POST   /profiles/$profile/withdraw {}
            operator DELETE /profiles/$profile
            operator POST   /jobs {'selector':{'all':true},'operation':'tag','tags':{'site':'north'}}
            operator POST   /drift/reapply {'selector':{'all':true}}
            operator POST   /drift/accept {'selector':{'all':true},'setting':'alarm'}
            operator POST   /actions {'selector':{'all':true},'action':'reboot'}
            operator POST   /firmware/declare {'selector':{'model':'LHT65N'},'firmware':'1.4.1'}
            operator POST   /devices/$device/console/script {}
            operator POST   /devices/$device/console/output AT+VER=v1.4.1
            operator GET    /connections/$connection/devices
            operator POST   /connections/$connection/import {'all':true,'model':'LHT65N'}
            admin    POST   /jobs {'selector':{'model':'GL601'},'operation':'delete','confirm':'delete 1'}
            admin    POST   /schedules {'selector':{'all':true},'action':'eraseLog','confirm':'erase the log','days':['sun'],'at':'03:00'}
            admin    POST   /actions {'selector':{'all':true},'action':'eraseLog','confirm':'erase the log'}
            admin    POST   /rollouts {'selector':{'all':true},'settings':{'adr':{'mode':'off','dataRate':3}},'confirm':'fixed data rate'}
            admin    POST   /devices/$truck/password {}
            admin    PATCH  /preferences {'approval':false}
            admin    GET    /audit
            admin    GET    /audit/export
            admin    POST   /destinations {'name':'Desk','kind':'email','recipients':['ana@example.com']}
            admin    PATCH  /destinations/$destination {'name':'Renamed'}
            admin    DELETE /destinations/$destination
            admin    GET    /tokens
            admin    POST   /tokens {'name':'more','role':'admin'}
            admin    DELETE /tokens/$token
            admin    GET    /members
            admin    POST   /members {'username':'$tenant','password':'long enough','role':'viewer'}
            admin    POST   /members/$tenant/password-reset
            admin    DELETE /members/$tenant
            admin    POST   /invitations {'username':'guest-$tenant','role':'viewer'}
            admin    GET    /invitations
            admin    DELETE /invitations/guest-$tenant
            admin    POST   /connections {'name':'b','kind':'tts','baseUrl':'http://127.0.0.1:1','applicationId':'app','apiKey':'k'}
            admin    PATCH  /connections/$connection {'name':'Renamed'}
            admin    POST   /connections/$connection/webhook-secret
            admin    POST   /connections/$connection/test
            admin    POST   /connections/test {'name':'b','kind':'tts','baseUrl':'http://127.0.0.1:1','applicationId':'app','apiKey':'k'}
            admin    POST   /connections/$connection/test {'name':'Tried'}
            admin    POST   /connections/$connection/webhook
            admin    GET    /connections/$connection/profiles
            admin    POST   /connections/$connection/devices {'id':'A840410000000003','model':'LHT65N','joinEui':'A840410000000100','appKey':'0F0F0F0F0F0F0F0F0F0F0F0F0F0F0F0F','profile':'EU_863_870_TTN'}
            admin    DELETE /connections/$connection
            admin    DELETE /devices/$device
            platform GET    //platform/tenants
            platform GET    //platform/audit
            platform POST   //accounts/$tenant/password-reset
            platform POST   //tenants {'id':'beside-$tenant','name':'Beside'}
            platform POST   //rollouts {'tenants':['$tenant'],'selector':{'all':true},'settings':{'uplinkInterval':600}}
            platform PATCH  /quotas {'devices':10}
            platform POST   /suspend
            platform POST   /resume
            platform GET    /export
            platform DELETE /?confirm=$tenant
            """.lines().map(KnownRoute::parse).toList();

    /** Reads the role, the method, the path and perhaps a body, parted by spaces. */
    static KnownRoute parse(String line) {
        String[] parts = line.strip().split(" +", 4);
        return new KnownRoute(parts[0], parts[1], parts[2], parts.length > 3 ? parts[3] : "");
    }

    boolean isInTenant() {
        return !path.startsWith("//");
    }

    /** Returns its address in a tenant, with the ids of things that may be another's. */
    String address(String tenant, Furnished things) {
        return things.fill(
                isInTenant()
                        ? "/api/v1/tenants/" + tenant + path.replaceFirst("^/(?=$|\\?)", "")
                        : "/api/v1" + path.substring(1));
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
