class Menu {
    val rows = mutableListOf<String>()
    fun addItem(label: String) { rows.add(label) }
}

fun main() {
    val menu = Menu().apply {
        addItem("Undo")
        addItem("Redo")
    }
    println(menu.rows)
}
