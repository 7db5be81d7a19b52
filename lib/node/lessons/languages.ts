export interface Language {
  name: string;
  grammar: "cpp" | "java" | "kotlin" | "pascal" | "php" | "python";
  /** Compiles and runs $FILE in the current folder. */
  command: string;
  debianPackages: string;
}

/** The languages of "Elsewhere" snippets, by file extension. */
const LANGUAGES: Record<string, Language | undefined> = {
  cpp: {
    name: "C++",
    grammar: "cpp",
    command: 'g++ -std=c++20 -Wall -Werror "$FILE" && ./a.out',
    debianPackages: "g++",
  },
  java: {
    name: "Java",
    grammar: "java",
    command: 'javac -cp "${LOMBOK_JAR:-/usr/share/java/lombok.jar}" "$FILE" && java "${FILE%.java}"',
    debianPackages: "default-jdk-headless liblombok-java",
  },
  kt: {
    name: "Kotlin",
    grammar: "kotlin",
    command: 'kotlinc "$FILE" -include-runtime -d main.jar && java -jar main.jar',
    debianPackages: "kotlin",
  },
  pas: {
    name: "Pascal",
    grammar: "pascal",
    command: 'fpc -omain "$FILE" >&2 && ./main',
    debianPackages: "fp-compiler",
  },
  php: { name: "PHP", grammar: "php", command: 'php "$FILE"', debianPackages: "php-cli" },
  py: {
    name: "Python",
    grammar: "python",
    command: '"${PYTHON:-/usr/bin/python3}" "$FILE"',
    debianPackages: "python3 python3-sqlalchemy",
  },
};

export function languageOf(file: string): Language {
  const language = LANGUAGES[file.slice(file.lastIndexOf(".") + 1)];
  if (!language)
    throw new Error(`${file} is in none of the known languages: ${Object.keys(LANGUAGES).join(", ")}.`);
  return language;
}
