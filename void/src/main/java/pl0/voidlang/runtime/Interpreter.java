package pl0.voidlang.runtime;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserLanguage;
import pl0.base.text.Span;
import pl0.voidlang.values.Obj;
import pl0.voidlang.values.Shape;
import pl0.voidlang.values.Values;
import pl0.voidlang.values.Vec;

/** The state of one run. */
public final class Interpreter {
  static final int MOST_CALLS = 150_000;

  /** Each Void call takes several Java calls. The system provides only the part that is used. */
  private static final long STACK_BYTES = 1L << 30;

  /** A call in progress, or the program. It owns the scopes from {@code bottom} to {@code top}. */
  public record Frame(String name, Site position, int bottom, int top) {}

  public final Scopes scopes = new Scopes();
  public final Cell me = scopes.cell("me");
  public final Shape emptyShape = new Shape();
  public final Activation program = new Activation();
  public final List<Site> sites = new ArrayList<>();
  private final Map<String, Map<Builtin.Owner, Builtin>> methods = new HashMap<>();
  public Host host;

  /**
   * How often code runs before it is translated. A translation takes as long as thousands of runs.
   */
  public long runsBeforeTranslation = 2000;

  /** The call that a {@code return} in the running text would end, where that is needed. */
  public Activation home = program;

  /** Set while a debugger computes a watch, which must not change the run. */
  public boolean isReadOnly;

  private @Nullable Object other;

  public Interpreter(List<Builtin> library, Host host) {

    this.host = host;
    for (Builtin builtin : library) {
      if (builtin.isGlobal()) {
        scopes.assign(scopes.cell(builtin.signature.name()), builtin);
        continue;
      }
      for (Builtin.Owner owner : Builtin.Owner.values()) {
        if (builtin.owner == owner || builtin.owner == Builtin.Owner.ANY) {
          methodsNamed(builtin.signature.name()).put(owner, builtin);
        }
      }
    }
    scopes.enter(newSite(Site.Kind.FUNCTION, Span.at(0), "main").id());
  }

  /** The built-in methods of a name, by the type of their receiver. */
  Map<Builtin.Owner, Builtin> methodsNamed(String name) {
    return methods.computeIfAbsent(name, unused -> new EnumMap<>(Builtin.Owner.class));
  }

  /** A thread whose stack holds the deepest recursion. */
  public static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "void", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  public Site newSite(Site.Kind kind, Span span, String name) {
    Site site = new Site(sites.size(), kind, span, name);
    sites.add(site);
    return site;
  }

  /** See {@link Code#number}. */
  public double unbox(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    other = value;
    return Double.NaN;
  }

  /** The value for which {@link Code#number} has just given NaN. */
  public Object takeOther() {
    Object value = other;
    other = null;
    return value != null ? value : (Object) Double.NaN;
  }

  /** Converts what {@link Code#number} has just given to a Num. */
  public double toNum(double number) {
    return Double.isNaN(number) ? Values.toNum(takeOther()) : number;
  }

  public Object box(double number) {
    return Double.isNaN(number) ? takeOther() : (Object) number;
  }

  /** What {@code Exception} makes. */
  public Obj newException(Object message) {
    Object[] names = new Object[scopes.depth()];
    for (int i = 0; i < names.length; i++) {
      names[i] = openerOf(names.length - i).name();
    }
    Obj exception = new Obj(emptyShape);
    exception.set("message", message);
    exception.set("stackTrace", new Vec(names));
    return exception;
  }

  /** A run-time error, for the caller to throw. */
  public Thrown error(Site site, Message reason) {
    // A program can print the Exception, and what a program prints never depends on the user's
    // language.
    return announce(new Thrown(newException(reason.in(UserLanguage.ENGLISH)), site, reason));
  }

  public Thrown announce(Thrown thrown) {
    host.beforeThrow(thrown);
    return thrown;
  }

  public void countCall(Site site) {
    if (scopes.calls >= MOST_CALLS) {
      throw overflow(site);
    }
    scopes.calls++;
  }

  private Thrown overflow(Site site) {
    return error(site, Message.of("void.run.overflow", scopes.calls));
  }

  /** Everything that changes a Vec or an Obj asks first. */
  public void checkWritable() {
    if (isReadOnly) {
      throw new UserError("void.debug.read-only");
    }
  }

  public Site openerOf(int scope) {
    return sites.get(scopes.openerOf(scope));
  }

  /** Whether a {@code catch} would take what is thrown now. */
  public boolean isInsideTry() {
    for (int scope = scopes.depth(); scope > Scopes.MAIN; scope--) {
      if (openerOf(scope).kind() == Site.Kind.TRY) {
        return true;
      }
    }
    return false;
  }

  /** A page of the call stack, innermost first, when the run stands at a site. */
  public List<Frame> frames(Site position, int skipped, int count) {
    List<Frame> frames = new ArrayList<>();
    int top = scopes.depth();
    int index = 0;
    for (int scope = top; scope >= Scopes.MAIN && frames.size() < count; scope--) {
      if (startsFrame(scope)) {
        if (index++ >= skipped) {
          frames.add(new Frame(openerOf(scope).name(), position, scope, top));
        }
        position = sites.get(scopes.callerOf(scope));
        top = scope - 1;
      }
    }
    return frames;
  }

  /**
   * A Block that runs inside the call which it is written in, as with {@code for}, reads like a
   * loop's body.
   */
  private boolean startsFrame(int scope) {
    Site opener = openerOf(scope);
    return opener.kind() == Site.Kind.FUNCTION
        || (opener.kind() == Site.Kind.BLOCK
            && !sites.get(scopes.callerOf(scope)).span().contains(opener.span()));
  }
}
