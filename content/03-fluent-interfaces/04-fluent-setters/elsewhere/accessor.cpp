#include <iostream>

#define ACCESSOR(Type, name)                         \
 private:                                            \
  Type name##_{};                                    \
 public:                                             \
  Type name() const { return name##_; }              \
  auto& name(Type value) { name##_ = value; return *this; }

class Chart {
  ACCESSOR(int, width)
  ACCESSOR(int, height)
};

int main() {
  Chart chart;
  std::cout << chart.width(640).height(480).width() << "\n";
}
