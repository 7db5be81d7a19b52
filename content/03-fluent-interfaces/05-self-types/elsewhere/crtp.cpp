#include <iostream>
#include <string>

template <class Self> struct Series {
  std::string name;
  Self& named(std::string text) {
    name = text;
    return static_cast<Self&>(*this);
  }
};

struct Bars : Series<Bars> {
  void draw() { std::cout << name << " as bars\n"; }
};

int main() { Bars().named("Rainfall").draw(); }
