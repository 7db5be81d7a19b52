abstract class Series<Self extends Series<Self>> {
  String name;
  protected abstract Self getThis();
  Self named(String text) {
    name = text;
    return getThis();
  }
}

class Bars extends Series<Bars> {
  protected Bars getThis() { return this; }
  void draw() { System.out.println(name + " as bars"); }
}

public class GetThis {
  public static void main(String[] args) {
    new Bars().named("Rainfall").draw();
  }
}
