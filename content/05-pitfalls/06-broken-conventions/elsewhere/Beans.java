import java.beans.Introspector;

public class Beans {
    public static class Station {
        public String getName() { return ""; }
        public void setName(String name) {}

        public String getUnit() { return ""; }
        public Station setUnit(String unit) { return this; }
    }

    public static void main(String[] args) throws Exception {
        var bean = Introspector.getBeanInfo(Station.class, Object.class);
        for (var property : bean.getPropertyDescriptors()) {
            boolean writable = property.getWriteMethod() != null;
            System.out.println(property.getName() + " writable: " + writable);
        }
    }
}
