package site;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/**
 * Written for Spring Boot 4. The test that builds it renames what earlier versions spell otherwise.
 */
@SpringBootApplication
public class Application {}
