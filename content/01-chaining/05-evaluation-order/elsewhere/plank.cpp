#include <iostream>

struct Plank {
  int length = 240;

  Plank& cut(int amount) {
    std::cout << "Sawing off " << amount << " cm\n";
    length -= amount;
    return *this;
  }
};

int main() {
  Plank plank;
  plank.cut(plank.length / 4).cut(plank.length / 4);
}
