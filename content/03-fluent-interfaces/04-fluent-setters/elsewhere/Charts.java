import lombok.Getter;
import lombok.Setter;
import lombok.experimental.Accessors;

public class Charts {
  @Getter @Setter @Accessors(chain = true)
  static class Chained { int width, height; }

  @Getter @Setter @Accessors(fluent = true)
  static class Fluent { int width, height; }

  public static void main(String[] args) {
    Chained one = new Chained().setWidth(640).setHeight(480);
    Fluent two = new Fluent().width(800).height(600);
    System.out.println(one.getWidth() + " " + two.width());
  }
}
