// Before Django 5.2, a widget's Media writes only classic script tags, and Pipit is a module.
import(new URL('pipit.js', document.currentScript.src));
