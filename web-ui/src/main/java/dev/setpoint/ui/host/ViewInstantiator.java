package dev.setpoint.ui.host;

import com.vaadin.flow.di.DefaultInstantiator;
import com.vaadin.flow.server.VaadinService;
import dev.setpoint.ui.frame.Installation;

/** Hands the installation, and with it the use cases, to every view whose constructor asks for it. */
final class ViewInstantiator extends DefaultInstantiator {
    private static final long serialVersionUID = 1L;

    private final transient Installation installation;

    ViewInstantiator(VaadinService service, Installation installation) {
        super(service);
        this.installation = installation;
    }

    @Override
    public <T> T getOrCreate(Class<T> type) {
        try {
            return type.getConstructor(Installation.class).newInstance(installation);
        } catch (NoSuchMethodException needsNothing) {
            return super.getOrCreate(type);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot create " + type.getName(), e);
        }
    }
}
