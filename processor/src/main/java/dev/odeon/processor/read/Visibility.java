package dev.odeon.processor.read;

import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** What the class that is generated beside a model can see. */
public final class Visibility {
  private final Elements elements;
  private final PackageElement home;

  public Visibility(Elements elements, TypeElement model) {
    this.elements = elements;
    this.home = elements.getPackageOf(model);
  }

  /** Returns whether a member can be named, given an expression of a type that has it. */
  public boolean seesMember(Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (!modifiers.contains(Modifier.PRIVATE) && elements.getPackageOf(member).equals(home));
  }

  /** Returns whether an element can be named, and so can the types around it. */
  public boolean sees(Element element) {
    return seesMember(element)
        && (!(element.getEnclosingElement() instanceof TypeElement outer) || sees(outer));
  }
}
