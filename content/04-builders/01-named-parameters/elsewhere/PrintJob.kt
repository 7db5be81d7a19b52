fun printJob(tray: String, copies: Int = 1, perSheet: Int = 1) {
    println("$copies from tray $tray, $perSheet a sheet")
}

fun main() {
    printJob("A4", perSheet = 2, copies = 16)
    printJob("A3", perSheet = 4)
}
