#include <iostream>
#include <string>

struct Menu {
  void addItem(std::string label) { std::cout << label << "\n"; }
};

Menu& operator<<(Menu& menu, std::string label) {
  menu.addItem(label);
  return menu;
}

int main() {
  Menu m;
  m.addItem("Undo"), m.addItem("Redo");
  m << "Cut" << "Copy";
}
