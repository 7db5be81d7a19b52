#include <iostream>
#include <string>

struct Button {
  std::string label, shortcut;

  Button& setLabel(std::string text) {
    label = text;
    return *this;
  }
  Button& setShortcut(std::string key) {
    shortcut = key;
    return *this;
  }
};

int main() {
  Button stop;
  stop.setLabel("Stop").setShortcut("Esc");
  std::cout << stop.label << " [" << stop.shortcut << "]\n";
}
