package site;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** The manual's rule, after one that shows that the application's rules cover scripts too. */
@Configuration
@EnableWebSecurity
class Security {
  @Bean
  SecurityFilterChain rules(HttpSecurity http) throws Exception {
    return http.authorizeHttpRequests(
            requests -> {
              requests.requestMatchers("/jsan/runtime/**").denyAll();
              requests.requestMatchers("/jsan/**").permitAll();
              requests.requestMatchers("/pages/**", "/error").permitAll();
              requests.anyRequest().authenticated();
            })
        .build();
  }
}
