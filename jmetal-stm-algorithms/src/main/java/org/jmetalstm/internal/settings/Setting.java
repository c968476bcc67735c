package org.jmetalstm.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A setting that one algorithm has for itself, with its default. */
public final class Setting<T> {
  private final String name;

  /** Null if the run adapts the value unless one is given. */
  private final @Nullable Supplier<T> usual;

  private final List<Supplier<@Nullable String>> obstacles = new ArrayList<>();
  private @Nullable T given;

  Setting(String name, @Nullable Supplier<T> usual) {
    this.name = name;
    this.usual = usual;
  }

  /** Adds a reason why it may have no effect, which the supplier gives only while it holds. */
  public Setting<T> unless(Supplier<@Nullable String> obstacle) {
    obstacles.add(obstacle);
    return this;
  }

  public void set(T value) {
    given = Objects.requireNonNull(value, name);
  }

  public T get() {
    return given == null ? Objects.requireNonNull(usual).get() : given;
  }

  /** Null if the default holds. */
  public @Nullable T given() {
    return given;
  }

  Object shown() {
    return given == null && usual == null ? "adaptive" : get();
  }

  String name() {
    return name;
  }

  /** Why it has no effect, if so. */
  Optional<String> obstacle() {
    return obstacles.stream().map(Supplier::get).filter(Objects::nonNull).findFirst();
  }
}
