package pl0.voidlang.runtime;

import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.values.Obj;
import pl0.voidlang.values.Values;
import pl0.voidlang.values.Vec;

/** A function or a method of the library. Its help is in the bundle, under its owner and name. */
public final class Builtin extends Function {
  /** What a built-in belongs to. All but the first and {@code convert} are types of receivers. */
  public enum Owner {
    GLOBAL,
    CONVERT,
    ANY,
    VEC,
    STR,
    NUM,
    OBJ;

    public static Owner of(Object receiver) {
      if (receiver instanceof Obj) {
        return OBJ;
      }
      return receiver instanceof Vec
          ? VEC
          : receiver instanceof Double ? NUM : Values.isStr(receiver) ? STR : ANY;
    }
  }

  /** What it does. An argument that was left out is null. */
  public interface Body {
    Object run(CallSite site, Object receiver, Object[] arguments);
  }

  public final Owner owner;
  public final Signature signature;
  public final Body body;

  public Builtin(Owner owner, String signature, Body body) {
    this.owner = owner;
    this.signature = Signature.parse(signature);
    this.body = body;
  }

  public boolean isGlobal() {
    return owner == Owner.GLOBAL;
  }

  /** Whether the values of a type have it as a method. Null stands for a type that is not known. */
  public boolean isMethodOf(@Nullable Owner type) {
    return type == null ? !isGlobal() : owner == type || owner == Owner.ANY;
  }

  public Message help() {
    return Message.of("void.library." + owner + "." + signature.name());
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  @SuppressWarnings(
      "NullAway") // Only a body with an optional parameter gets a null, and it tests for that.
  Object call(CallSite site, @Nullable Object[] arguments, @Nullable Cell local, Object receiver) {
    return body.run(site, receiver, arguments);
  }
}
