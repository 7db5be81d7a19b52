#include <iostream>

class PrintJob {
  int copies_ = 1;
  int perSheet_ = 1;

public:
  PrintJob& copies(int n) { copies_ = n; return *this; }
  PrintJob& perSheet(int n) { perSheet_ = n; return *this; }
  friend void print(const PrintJob& job);
};

void print(const PrintJob& job) {
  std::cout << job.copies_ << " copies, "
            << job.perSheet_ << " a sheet\n";
}

int main() {
  print(PrintJob().perSheet(2).copies(16));
}
